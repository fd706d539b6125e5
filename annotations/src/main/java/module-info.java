/** The annotations that describe a type to Counterpart's serializers. */
module dev.counterpart.annotations {
  exports dev.counterpart.annotations;
  exports dev.counterpart.annotations.service;
  exports dev.counterpart.annotations.xml;
}
