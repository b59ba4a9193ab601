import library.store;

import ballerina/graphql;

# A lending library: browse the catalogue, borrow from it, and see what is due.
@graphql:ServiceConfig {
    contextInit: identifyMember,
    interceptors: [new AuditLog()],
    graphiql: {enabled: true}
}
service /library on new graphql:Listener(9090) {

    # Lists the catalogue in order of title.
    # + filter - Which items to list
    # + first - The most items to return
    # + return - The items that match
    resource function get items(ItemFilter? filter, int first = 20) returns Item[] {
        ItemFilter wanted = filter ?: {};
        return from store:Holding holding in store:holdings()
            where wanted.genre is () || holding.genre == wanted.genre
            where !wanted.availableOnly || store:copiesOnShelf(holding) > 0
            order by holding.title
            limit first == 0 ? 20 : first // The library passes 0 for an argument that is left out.
            select toItem(holding);
    }

    # Finds one item.
    # + id - The number on the item's label
    # + return - The item, if the library has it
    resource function get item(@graphql:ID int id) returns Item? {
        store:Holding? holding = store:holding(id);
        return holding is () ? () : toItem(holding);
    }

    # Lists what the signed-in member has borrowed.
    # + context - Holds the member's card number
    # + return - The member's loans
    resource function get loans(graphql:Context context) returns Loan[]|error {
        string card = check cardOf(context);
        return from store:Checkout checkout in store:checkouts()
            where checkout.card == card
            select check toLoan(checkout);
    }

    # Lends an item to the signed-in member.
    # + context - Holds the member's card number
    # + request - What to borrow, and for how long
    # + return - The loan, or the reason that there is none
    remote function borrow(graphql:Context context, LoanRequest request) returns BorrowResult|error {
        store:Holding? holding = store:holding(request.itemId);
        if holding is () {
            return error(string `The library has no item ${request.itemId}.`);
        }
        store:Checkout? checkout = store:checkOut(holding, check cardOf(context), request.days);
        if checkout is () {
            return new Refusal(string `Every copy of "${holding.title}" is on loan.`);
        }
        return new Receipt(check toLoan(checkout));
    }

    # Streams the items of a genre, newest first.
    # + genre - The genre to follow
    # + return - One item at a time
    resource function subscribe arrivals(store:Genre genre) returns stream<Item> {
        Item[] items = from store:Holding holding in store:holdings()
            where holding.genre == genre
            order by holding.id descending
            select toItem(holding);
        return items.toStream();
    }
}
