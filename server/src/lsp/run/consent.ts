// Whoever wrote a workspace chose its addresses and headers. The user is asked before those reach out.
import { MessageType } from "vscode-languageserver/node";
import { isLoopback, spellUrl } from "../../features/run/addresses";
import { secretsNamedIn } from "../../features/run/headers";
import { quoteAll } from "../../rules/kit/messages/wording";
import { perSession, type Session } from "../session";

interface Intent {
  url: URL;
  /** The caller gave it, so it is the user's own choice. */
  isUrlGiven: boolean;
  /** Those from settings, as they are written. An editor does not say which of its settings are the workspace's. */
  headers: Record<string, string>;
}

const approvalsOf = perSession(() => new Set<string>());

/** A yes holds for that address and those headers, until the server stops. */
export async function isApproved(session: Session, { url, isUrlGiven, headers }: Intent): Promise<boolean> {
  const secrets = secretsNamedIn(headers);
  const isAway = !isLoopback(url);
  const key = JSON.stringify([url.href, headers]);
  if ((secrets.length === 0 && (isUrlGiven || !isAway)) || approvalsOf(session).has(key)) return true;

  const names = Object.keys(headers);
  const question = [
    `Send this operation to ${spellUrl(url)}?`,
    isAway && "That is not on this machine.",
    secrets.length > 0
      ? `The settings add ${quoteAll(secrets)} from your environment to its headers.`
      : names.length > 0 && `The settings add ${quoteAll(names)} to its headers.`,
  ];
  const choice = await session.messages.ask(MessageType.Warning, question.filter(Boolean).join(" "), [
    "Send",
    "Cancel",
  ]);
  if (choice === 0) approvalsOf(session).add(key);
  return choice === 0;
}
