package org.packwright.model;

/** The parameters of the genetic and hybrid algorithms. */
public record GeneticSettings(int population) {
    public static final GeneticSettings DEFAULT = new GeneticSettings(50);

    public GeneticSettings {
        if (population < 1) {
            throw new InvalidValueException("population", "must be above 0, but is " + population);
        }
    }
}
