package org.packwright.cli.options;

/** A mixin whose options stand under a heading of their own in the help. */
public interface OptionGroup {
    String heading();
}
