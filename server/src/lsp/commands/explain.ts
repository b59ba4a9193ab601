// For clients that make no link of a diagnostic's code.
import { MessageType } from "vscode-languageserver/node";
import { explanationPath, explanationUrl } from "../../host/explanations";
import { isCode } from "../../rules/codes";
import { failure, type Request } from "../request";

export function explain({ session }: Request, { code }: { code: string }): Promise<{ uri: string }> {
  if (!isCode(code)) throw failure(`There is no code ${code}.`);
  const { client, connection, messages } = session;
  const uri = explanationUrl(code);
  if (!client.showDocument) messages.tell(MessageType.Info, `${code} is explained in ${explanationPath(code)}`);
  // Some clients answer nothing while they wait for the command.
  else messages.inBackground("Explaining", () => connection.window.showDocument({ uri, takeFocus: true }));
  return Promise.resolve({ uri });
}
