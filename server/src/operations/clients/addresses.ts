// Where a client sends its requests, and whether a service listens there.
import type { Definition } from "../../project/module";
import type { Values } from "../../project/values";
import { Mounts, plainPath, serverOf } from "../../schema/mounts";
import type { Service } from "../../syntax/summary";

export interface Address {
  /** Empty for this machine, however it is spelled. */
  host: string;
  port: number;
  /** With no slash at either end. */
  path: string;
}

const LOCAL_HOST = /^(localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;

export function addressOf(url: string): Address | undefined {
  const whole = url.includes("://") ? url : `http://${url}`;
  if (!URL.canParse(whole)) return undefined;
  const { protocol, hostname, port, pathname } = new URL(whole);
  return {
    host: LOCAL_HOST.test(hostname) ? "" : hostname,
    port: Number(port || (protocol === "https:" ? 443 : 80)),
    path: plainPath(pathname),
  };
}

export function isSameAddress(a: Address, b: Address | undefined): boolean {
  return a.host === b?.host && a.port === b.port && a.path === b.path;
}

/** `perhaps` where the port or the path is known only at run time, and what is known agrees. */
export function listensAt(values: Values, service: Definition<Service>, address: Address): "yes" | "perhaps" | "no" {
  const agreeing = new Mounts(values)
    .of(service)
    .map(({ listener, path }) => ({ port: serverOf(listener).port?.value, path: path?.value }))
    .filter(({ port = address.port, path = address.path }) => port === address.port && path === address.path);
  if (agreeing.some(({ port, path }) => port !== undefined && path !== undefined)) return "yes";
  return agreeing.length > 0 ? "perhaps" : "no";
}
