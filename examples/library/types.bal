import library.store;

import ballerina/graphql;

# Narrows a list of items.
public type ItemFilter record {|
    # Only items of this genre
    store:Genre? genre = ();
    # Only items with a copy on the shelf
    boolean availableOnly = false;
|};

# A member's request to borrow an item.
public type LoanRequest record {|
    # The item to borrow
    @graphql:ID
    int itemId;
    # How many days to keep it
    int days = 21;
|};

# An item in a member's hands.
# + item - What was borrowed
# + due - When to bring it back, as an RFC 3339 time
# + fine - What is owed for keeping it past that time
public type Loan record {|
    Item item;
    string due;
    decimal fine;
|};
