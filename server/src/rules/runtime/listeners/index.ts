// Services and listeners that are each right, and cannot be started together.
import { Values } from "../../../project/values";
import { Mounts } from "../../../schema/mounts";
import { defineRule, warning } from "../../kit/rule";
import { checkPaths } from "./paths";
import { checkPorts } from "./ports";
import { Program } from "./program";
import { checkSubscriptions } from "./subscriptions";

export const listenerConflicts = defineRule({
  codes: { LISTENER_CONFLICT: warning("A port, a path or an HTTP version that a service cannot have") },

  onPackageBodies({ package: subject, walks }, report) {
    if (walks.length === 0) return;
    const program = new Program(new Mounts(new Values(subject)), new Set(walks.map(({ service }) => service)));
    for (const check of [checkPorts, checkPaths, checkSubscriptions]) check(program, report);
  },
});
