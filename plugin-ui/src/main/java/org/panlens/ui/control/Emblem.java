package org.panlens.ui.control;

import org.panlens.ui.draw.Box;

/** The product's sign and name. */
public record Emblem(Box box) implements Element {}
