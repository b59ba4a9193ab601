import { type DefinitionNode, Kind, type OperationDefinitionNode, OperationTypeNode, TokenKind } from "graphql";
import { Parser } from "graphql/language/parser";

/** Ballerina's engine lets a query start at its variables, as in `($id: Int!) { … }`. */
export class EngineParser extends Parser {
  override parseDefinition(): DefinitionNode {
    if (!this.peek(TokenKind.PAREN_L)) return super.parseDefinition();
    return this.node<OperationDefinitionNode>(this._lexer.token, {
      kind: Kind.OPERATION_DEFINITION,
      operation: OperationTypeNode.QUERY,
      variableDefinitions: this.parseVariableDefinitions(),
      directives: this.parseDirectives(false),
      selectionSet: this.parseSelectionSet(),
    });
  }
}
