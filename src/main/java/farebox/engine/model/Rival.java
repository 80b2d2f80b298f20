package farebox.engine.model;

/** Another operator, whom customers may choose instead. It never sells out. */
public record Rival(String id, ByPeriod price) {}
