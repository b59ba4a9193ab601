import ballerina/graphql;

type ItemsResponse record {|
    *graphql:GenericResponseWithErrors;
    record {|Item[] items;|} data;
|};

type Item record {|
    int id;
    string title;
    string[] authors?;
    int minutes?;
|};

type BorrowResponse record {|
    *graphql:GenericResponseWithErrors;
    record {|Receipt|Refusal borrow;|} data;
|};

type Receipt record {|
    record {|string due;|} loan;
|};

type Refusal record {|
    string reason;
|};
