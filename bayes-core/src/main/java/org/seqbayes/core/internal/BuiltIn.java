package org.seqbayes.core.internal;

/**
 * The service under which the built-in families are found, so that the API need not import them. It is apart from the
 * plug-ins' service, so that a broken plug-in cannot take them down.
 */
public interface BuiltIn {}
