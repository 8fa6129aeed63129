package org.overlace.language.internal.syntax;

import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.overlace.model.OvlPackage;

/** The language's bindings, for Xtext services that need an injector. */
public class OvlRuntimeModule extends AbstractOvlRuntimeModule {
  static {
    // Xtext does not register an imported Ecore model, and the grammar refers to it.
    EPackage.Registry.INSTANCE.put(OvlPackage.eNS_URI, OvlPackage.eINSTANCE);
  }

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return Delimiters.class;
  }
}
