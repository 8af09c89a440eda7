/** What the editor knows and can do, apart from its layout. */
@NullMarked
package org.panlens.ui.model;

import org.jspecify.annotations.NullMarked;
