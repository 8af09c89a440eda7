package org.panlens.ui.model;

/** The extra controls that are out. There is room for one set at a time. */
public enum Drawer {
  NONE,
  FILTERS,
  ALIGNMENT
}
