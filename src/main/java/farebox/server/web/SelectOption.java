package farebox.server.web;

/** An option of a page's drop-down list, which an address names by its number. */
public record SelectOption(int number, String name, boolean chosen) {}
