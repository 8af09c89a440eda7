/** What the training, which is in Python, needs of the plugin's own code. */
@NullMarked
package org.panlens.training;

import org.jspecify.annotations.NullMarked;
