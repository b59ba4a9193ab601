import ballerina/graphql;
import ballerina/io;

configurable string libraryUrl = "http://localhost:9090/library";
configurable string card = "A-1001";

final graphql:Client library = check new (libraryUrl);

# Lists what is on the shelf, and borrows the first of it.
# + return - Why the library could not be asked
public function main() returns error? {
    Item[] items = check itemsOnShelf(5);
    foreach Item item in items {
        io:println(item.id, "  ", item.title);
    }
    if items.length() > 0 {
        io:println(check borrow(items[0].id));
    }
}

function itemsOnShelf(int count) returns Item[]|error {
    string document = string `
        query OnShelf($count: Int!) {
            items(filter: {availableOnly: true}, first: $count) {
                id
                title
                ... on Book { authors }
                ... on Film { minutes }
            }
        }`;
    ItemsResponse response = check library->execute(document, {count});
    return response.data.items;
}

const BORROW = string `
    mutation Borrow($request: LoanRequest!) {
        borrow(request: $request) {
            ... on Receipt { loan { due } }
            ... on Refusal { reason }
        }
    }`;

function borrow(int itemId) returns string|error {
    BorrowResponse response = check library->execute(BORROW, {request: {itemId, days: 14}},
        headers = {"Library-Card": card});
    Receipt|Refusal result = response.data.borrow;
    return result is Receipt ? string `Bring it back by ${result.loan.due}.` : result.reason;
}
