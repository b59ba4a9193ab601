import library.store;

import ballerina/time;

configurable decimal finePerDay = 0.25;

# What came of a request to borrow.
public type BorrowResult Receipt|Refusal;

# The item is the member's to take.
public distinct service class Receipt {
    private final Loan loan;

    function init(Loan loan) {
        self.loan = loan;
    }

    resource function get loan() returns Loan => self.loan;
}

# The item cannot be lent now.
public distinct service class Refusal {
    private final string reason;

    function init(string reason) {
        self.reason = reason;
    }

    resource function get reason() returns string => self.reason;
}

function toLoan(store:Checkout checkout) returns Loan|error {
    store:Holding holding = check store:holding(checkout.itemId).ensureType();
    decimal daysLate = time:utcDiffSeconds(time:utcNow(), checkout.due) / store:SECONDS_PER_DAY;
    return {
        item: toItem(holding),
        due: time:utcToString(checkout.due),
        fine: decimal:max(0, daysLate.ceiling()) * finePerDay
    };
}
