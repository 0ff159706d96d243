package org.packwright.ui;

import org.packwright.model.Layout;

/** A checked layout, with the name of its file or of the set it came from. */
public record NamedLayout(String name, Layout layout) {}
