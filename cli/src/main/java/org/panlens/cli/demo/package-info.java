/** {@code panlens demo}: a mix through the real plugin. */
@NullMarked
package org.panlens.cli.demo;

import org.jspecify.annotations.NullMarked;
