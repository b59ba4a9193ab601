import library.store;

import ballerina/graphql;

# Something that a member can borrow.
public type Item distinct service object {
    # The number on the item's label.
    # + return - The number
    resource function get id() returns @graphql:ID int;

    # The title on the cover.
    # + return - The title
    resource function get title() returns string;
};

# A printed book.
public distinct service class Book {
    *Item;
    private final store:BookHolding book;

    function init(store:BookHolding book) {
        self.book = book;
    }

    resource function get id() returns @graphql:ID int => self.book.id;

    resource function get title() returns string => self.book.title;

    resource function get authors() returns string[] => self.book.authors;

    # The first author.
    # + return - The author's name
    # # Deprecated
    # A book can have several: use `authors`.
    @deprecated
    resource function get author() returns string => self.book.authors[0];
}

# A film on disc.
public distinct service class Film {
    *Item;
    private final store:FilmHolding film;

    function init(store:FilmHolding film) {
        self.film = film;
    }

    resource function get id() returns @graphql:ID int => self.film.id;

    resource function get title() returns string => self.film.title;

    resource function get minutes() returns int => self.film.minutes;
}

function toItem(store:Holding holding) returns Item {
    if holding is store:BookHolding {
        return new Book(holding);
    }
    return new Film(holding);
}
