package org.panlens.ui.control;

import java.util.List;
import java.util.Optional;
import org.panlens.ui.draw.Box;
import org.panlens.ui.model.Message;

/** The two bottom lines: a notice or else the help of what is under the pointer, and the states. */
public record StatusBar(Box box, Optional<Message> notice, List<Message> states)
    implements Element {}
