package dev.scrawl.storage.api;

/** A listener's registration. */
public interface Subscription {
    void cancel();
}
