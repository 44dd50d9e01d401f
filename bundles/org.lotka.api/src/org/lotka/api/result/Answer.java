package org.lotka.api.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lotka.api.setting.Setting;
import org.lotka.api.setting.Settings;

/**
 * What one method found.
 *
 * @param chosen values that the method chose for unset keys; given in the study, they must
 *     reproduce these quantities exactly
 */
public record Answer(
    List<Quantity> quantities,
    List<Figure> figures,
    List<Table> tables,
    List<Note> notes,
    Settings chosen,
    Optional<Estimates> estimates) {

  public Answer {
    quantities = List.copyOf(quantities);
    figures = List.copyOf(figures);
    tables = List.copyOf(tables);
    notes = List.copyOf(notes);
  }

  public static Builder builder() {
    return new Builder();
  }

  public Optional<Quantity> quantity(String name) {
    return quantities.stream().filter(quantity -> quantity.name().equals(name)).findFirst();
  }

  /** Collects an answer's parts, in the order in which they will be shown. */
  public static final class Builder {
    private final List<Quantity> quantities = new ArrayList<>();
    private final List<Figure> figures = new ArrayList<>();
    private final List<Table> tables = new ArrayList<>();
    private final List<Note> notes = new ArrayList<>();
    private Settings chosen = Settings.NONE;
    private Optional<Estimates> estimates = Optional.empty();

    private Builder() {}

    public Builder add(Quantity quantity) {
      quantities.add(quantity);
      return this;
    }

    public Builder add(Figure figure) {
      figures.add(figure);
      return this;
    }

    public Builder add(Table table) {
      tables.add(table);
      return this;
    }

    public Builder add(Note note) {
      notes.add(note);
      return this;
    }

    public <T> Builder chose(Setting<T> setting, T value) {
      chosen = chosen.with(setting, value);
      return this;
    }

    public Builder propose(Estimates proposed) {
      estimates = Optional.of(proposed);
      return this;
    }

    public Answer build() {
      return new Answer(quantities, figures, tables, notes, chosen, estimates);
    }
  }
}
