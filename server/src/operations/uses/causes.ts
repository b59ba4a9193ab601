// The changes of a schema that an operation is found to trip over.
import type { GraphQLNamedType } from "graphql";

/** Puts the fault on some changes. One that was never made is never asked about, so naming too many does no harm. */
export type Blame = () => void;

/** `presence` is that the element came or went, and `shape` that its type or its kind changed. */
type Aspect = "presence" | "shape" | "default";

export class Causes {
  private readonly keys = new Set<string>();

  /** `counterpart` is a union's member, an interface, or the kind of operation whose root changed. */
  add(coordinate: string, aspect: Aspect, counterpart = ""): void {
    this.keys.add(`${coordinate} ${aspect} ${counterpart}`);
  }

  has(coordinate: string, aspect: string, counterpart = ""): boolean {
    return this.keys.has(`${coordinate} ${aspect} ${counterpart}`);
  }

  /** The type is gone, or is now of another kind. */
  addType(type: GraphQLNamedType | undefined): void {
    if (!type) return;
    this.add(type.name, "presence");
    this.add(type.name, "shape");
  }

  /** Where one type has taken the place of another, the members did not change: whatever led to them did. */
  ofMembers(was: GraphQLNamedType | undefined, is: GraphQLNamedType, outer: Blame): MemberBlame {
    if (was && isSameType(was, is)) return (member, aspect) => this.add(`${is.name}.${member}`, aspect);
    return () => {
      outer();
      this.addType(was);
    };
  }
}

/** `member` is as in `title` or `book(id:)`. */
export type MemberBlame = (member: string, aspect: Aspect) => void;

export function isSameType(was: GraphQLNamedType, is: GraphQLNamedType): boolean {
  return was.name === is.name && was.constructor === is.constructor;
}
