package org.panlens.ui.control;

import java.util.List;
import java.util.Optional;
import org.panlens.ui.draw.Box;
import org.panlens.ui.model.Message;

/**
 * The bottom line. On the left is a notice or, without one, the help of what is under the pointer.
 *
 * @param states what stands on the right, from the right
 */
public record StatusBar(Box box, Optional<Message> notice, List<Message> states)
    implements Element {}
