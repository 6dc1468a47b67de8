package dev.scrawl.themes.textmate;

import dev.scrawl.model.syntax.Token;
import java.util.List;

/**
 * A line's tokens, which cover it without gaps, and the state after it.
 *
 * @param complete false if the line was too long or too costly, so that its end has no scopes of its own
 */
public record TokenizedLine(List<Token> tokens, State end, boolean complete) {}
