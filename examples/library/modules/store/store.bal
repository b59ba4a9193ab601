import ballerina/time;

public const decimal SECONDS_PER_DAY = 86400;

# The part of the library where an item is shelved.
public enum Genre {
    FICTION,
    HISTORY,
    SCIENCE
}

public type Stock record {|
    int id;
    string title;
    Genre genre;
    int copies;
|};

public type BookHolding readonly & record {|
    *Stock;
    string[] authors;
|};

public type FilmHolding readonly & record {|
    *Stock;
    int minutes;
|};

public type Holding BookHolding|FilmHolding;

public type Checkout readonly & record {|
    int itemId;
    string card;
    time:Utc due;
|};

final readonly & Holding[] catalogue = [
    {id: 1, title: "Frankenstein", genre: FICTION, copies: 2, authors: ["Mary Shelley"]},
    {id: 2, title: "On the Origin of Species", genre: SCIENCE, copies: 1, authors: ["Charles Darwin"]},
    {id: 3, title: "Metropolis", genre: FICTION, copies: 1, minutes: 153}
];

isolated Checkout[] ledger = [];

public isolated function holdings() returns Holding[] => catalogue;

public isolated function holding(int id) returns Holding? {
    foreach Holding candidate in catalogue {
        if candidate.id == id {
            return candidate;
        }
    }
    return ();
}

public isolated function checkouts() returns Checkout[] {
    lock {
        return ledger.clone();
    }
}

public isolated function copiesOnShelf(Holding item) returns int {
    Checkout[] lent = from Checkout checkout in checkouts()
        where checkout.itemId == item.id
        select checkout;
    return item.copies - lent.length();
}

public isolated function checkOut(Holding item, string card, int days) returns Checkout? {
    time:Utc due = time:utcAddSeconds(time:utcNow(), <decimal>days * SECONDS_PER_DAY);
    lock {
        if copiesOnShelf(item) == 0 {
            return ();
        }
        Checkout checkout = {itemId: item.id, card, due};
        ledger.push(checkout);
        return checkout;
    }
}
