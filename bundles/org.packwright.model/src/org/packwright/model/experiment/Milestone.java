package org.packwright.model.experiment;

/** The best efficiency of a run at some moment. */
public record Milestone(long iteration, double seconds, double efficiency) {}
