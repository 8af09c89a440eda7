/** Checks an installed plugin and the system around it, and says what to do about each fault. */
@NullMarked
package org.panlens.cli.doctor;

import org.jspecify.annotations.NullMarked;
