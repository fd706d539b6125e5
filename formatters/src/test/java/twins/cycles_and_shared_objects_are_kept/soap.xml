<SOAP-ENV:Envelope xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:xsd="http://www.w3.org/2001/XMLSchema" xmlns:SOAP-ENC="http://schemas.xmlsoap.org/soap/encoding/" xmlns:SOAP-ENV="http://schemas.xmlsoap.org/soap/envelope/" xmlns:clr="http://schemas.microsoft.com/clr/" SOAP-ENV:encodingStyle="http://schemas.xmlsoap.org/soap/encoding/">
  <SOAP-ENV:Body>
    <SOAP-ENC:Array id="ref-1" xmlns:a1="http://schemas.microsoft.com/clr/nsassem/twins.cycles_and_shared_objects_are_kept/twins%2C%20Version%3D0.0.0.0%2C%20Culture%3Dneutral%2C%20PublicKeyToken%3Dnull" SOAP-ENC:arrayType="a1:Person[2]">
      <item href="#ref-2" />
      <item href="#ref-3" />
    </SOAP-ENC:Array>
    <a1:Person id="ref-2" xmlns:a1="http://schemas.microsoft.com/clr/nsassem/twins.cycles_and_shared_objects_are_kept/twins%2C%20Version%3D0.0.0.0%2C%20Culture%3Dneutral%2C%20PublicKeyToken%3Dnull">
      <name id="ref-4">Ann</name>
      <partner href="#ref-3" />
      <household href="#ref-1" />
    </a1:Person>
    <a1:Person id="ref-3" xmlns:a1="http://schemas.microsoft.com/clr/nsassem/twins.cycles_and_shared_objects_are_kept/twins%2C%20Version%3D0.0.0.0%2C%20Culture%3Dneutral%2C%20PublicKeyToken%3Dnull">
      <name id="ref-5">Bob</name>
      <partner href="#ref-2" />
      <household href="#ref-1" />
    </a1:Person>
  </SOAP-ENV:Body>
</SOAP-ENV:Envelope>