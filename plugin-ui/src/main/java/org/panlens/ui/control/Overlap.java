package org.panlens.ui.control;

import org.panlens.ui.draw.Box;

/** Where two zones take the same sound. */
public record Overlap(Box box) implements Element {}
