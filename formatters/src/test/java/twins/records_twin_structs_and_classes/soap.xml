<SOAP-ENV:Envelope xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:xsd="http://www.w3.org/2001/XMLSchema" xmlns:SOAP-ENC="http://schemas.xmlsoap.org/soap/encoding/" xmlns:SOAP-ENV="http://schemas.xmlsoap.org/soap/envelope/" xmlns:clr="http://schemas.microsoft.com/clr/" SOAP-ENV:encodingStyle="http://schemas.xmlsoap.org/soap/encoding/">
  <SOAP-ENV:Body>
    <a1:Line id="ref-1" xmlns:a1="http://schemas.microsoft.com/clr/nsassem/twins.records_twin_structs_and_classes/twins%2C%20Version%3D0.0.0.0%2C%20Culture%3Dneutral%2C%20PublicKeyToken%3Dnull">
      <start>
        <x>1</x>
        <labels href="#ref-2" />
      </start>
      <bends href="#ref-3" />
      <pen href="#ref-4" />
      <samePen href="#ref-4" />
    </a1:Line>
    <SOAP-ENC:Array id="ref-2" SOAP-ENC:arrayType="SOAP-ENC:string[1]">
      <item id="ref-5">a</item>
    </SOAP-ENC:Array>
    <SOAP-ENC:Array id="ref-3" xmlns:a1="http://schemas.microsoft.com/clr/nsassem/twins.records_twin_structs_and_classes/twins%2C%20Version%3D0.0.0.0%2C%20Culture%3Dneutral%2C%20PublicKeyToken%3Dnull" SOAP-ENC:arrayType="a1:Point[1]">
      <item>
        <x>2</x>
        <labels xsi:null="1" />
      </item>
    </SOAP-ENC:Array>
    <a1:Pen id="ref-4" xmlns:a1="http://schemas.microsoft.com/clr/nsassem/twins.records_twin_structs_and_classes/twins%2C%20Version%3D0.0.0.0%2C%20Culture%3Dneutral%2C%20PublicKeyToken%3Dnull">
      <width>2</width>
    </a1:Pen>
  </SOAP-ENV:Body>
</SOAP-ENV:Envelope>