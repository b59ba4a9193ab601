// The connection to the client. Every message passes through here, in either direction.
import {
  type Connection,
  createConnection,
  ErrorCodes,
  Message,
  type ResponseMessage,
  ResponseError,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver/node";
import { isTable } from "../../project/toml";
import { withoutLinks } from "../protocol";

/** A request that `refusalOf` refuses is answered with that error. Such a notification is dropped. */
export function connect(
  input: NodeJS.ReadableStream,
  output: NodeJS.WritableStream,
  refusalOf: (method: string, params: unknown) => ResponseError | undefined,
): Connection {
  const [reader, writer] = [new StreamMessageReader(input), new LinkFreeWriter(output)];
  const refuse = (id: ResponseMessage["id"], error: ResponseError): void => {
    const response: ResponseMessage = { jsonrpc: "2.0", id, error: error.toJson() };
    void writer.write(response);
  };
  reader.onError((error) => {
    if (error instanceof SyntaxError) refuse(null, new ResponseError(ErrorCodes.ParseError, error.message));
  });
  const connection: Connection = createConnection(reader, writer, {
    messageStrategy: {
      handleMessage(message, next) {
        const isCall = Message.isRequest(message) || Message.isNotification(message);
        const refusal = isCall ? refusalOf(message.method, message.params) : undefined;
        if (!refusal) return next(message);
        if (Message.isRequest(message)) refuse(message.id, refusal);
        else if (refusal.code === ErrorCodes.InvalidParams) connection.console.warn(refusal.message);
      },
    },
  });
  return connection;
}

const SHOWN = ["window/showMessage", "window/showMessageRequest"];

/** Keeps users' text from becoming a link in whatever a client may show as a notification. */
class LinkFreeWriter extends StreamMessageWriter {
  override write(message: Message): Promise<void> {
    const { method = "", params, error } = message as { method?: string; params?: unknown; error?: unknown };
    const sent: Message & { params?: unknown; error?: unknown } = { ...message };
    if (error) sent.error = asText(error);
    if (SHOWN.includes(method)) sent.params = asText(params);
    if (method === "$/progress" && isTable(params)) sent.params = { ...params, value: asText(params.value) };
    return super.write(sent);
  }
}

function asText(shown: unknown): unknown {
  if (!isTable(shown)) return shown;
  const text = (value: unknown): unknown => (typeof value === "string" ? withoutLinks(value) : value);
  return { ...shown, title: text(shown.title), message: text(shown.message) };
}
