package farebox.engine.live;

/** Seats that the reservation system sold or, if negative, took back. */
public record Sale(int product, int seats, double daysLeft) {}
