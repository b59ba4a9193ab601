import { sharedVsCode } from "./support/shared";

const SLIPS = [
  ["resource function get parcel() returns Parcel? => ();", /Declare .Parcel. as a record/, /type Parcel record/],
  ["resource function subscribe ticks() returns int => ticker();", /stream<int>/, /returns stream<int>/],
  ["remote function reset() returns error? {}", /boolean\|error/, /returns boolean\|error \{\s*return true;/],
];

describe("a newcomer's first slips in VS Code", () => {
  SLIPS.forEach(([resolver, title, mended], index) => {
    it(`has a fix for \`${resolver}\``, async () => {
      const vscode = await sharedVsCode();
      await vscode.openUntitled(`import ballerina/graphql;
service on new graphql:Listener(80) {
    resource function get hello() returns string => "";
    ${resolver}
}`);
      await vscode.waitForProblems({ errors: 1 });
      await vscode.click(/returns (\w+)/.exec(resolver)[1], /returns \w+/.exec(resolver)[0]);
      await vscode.quickFix(title);
      await vscode.screenshot(`slip-${index}`);
      await vscode.press("Enter");
      await vscode.waitForText(mended);
      await vscode.waitForProblems({});
    });
  });
});
