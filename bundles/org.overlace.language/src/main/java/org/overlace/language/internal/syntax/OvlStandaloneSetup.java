package org.overlace.language.internal.syntax;

/** Sets Xtext's services up without the Equinox extension registry. */
public class OvlStandaloneSetup extends OvlStandaloneSetupGenerated {}
