package org.panlens.ui.control;

import org.panlens.ui.draw.Box;

/** The decibels and the units, between the two meters. */
public record MeterScale(Box box) implements Element {}
