/**
 * Runs networks from ONNX files. It knows their tensors' names and shapes, and none of their
 * layers.
 */
@NullMarked
package org.panlens.internal.network;

import org.jspecify.annotations.NullMarked;
