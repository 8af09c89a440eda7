/** What the training and scoring commands share. */
@NullMarked
package org.panlens.bench.command;

import org.jspecify.annotations.NullMarked;
