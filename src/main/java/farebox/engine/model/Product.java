package farebox.engine.model;

/** What a customer can buy. */
public record Product(String id, String cabin, Route route, Pricing pricing) {}
