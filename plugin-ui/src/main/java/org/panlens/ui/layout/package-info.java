/**
 * Where each control goes, and what it is wired to. A scene is laid out afresh for every picture.
 */
@NullMarked
package org.panlens.ui.layout;

import org.jspecify.annotations.NullMarked;
