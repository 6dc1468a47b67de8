/**
 * The store on this machine's disk: open documents, their way into the journal and their files, and what other
 * programs do to those. Locks are taken in this order: a document's file, the registry of documents, the journal, a
 * document's state.
 */
@NullMarked
package dev.scrawl.storage.store;

import org.jspecify.annotations.NullMarked;
