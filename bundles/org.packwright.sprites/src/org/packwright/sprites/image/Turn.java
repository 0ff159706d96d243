package org.packwright.sprites.image;

/** A quarter turn, as seen on screen. */
public enum Turn {
    CLOCKWISE,
    COUNTER_CLOCKWISE
}
