<SOAP-ENV:Envelope xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:xsd="http://www.w3.org/2001/XMLSchema" xmlns:SOAP-ENC="http://schemas.xmlsoap.org/soap/encoding/" xmlns:SOAP-ENV="http://schemas.xmlsoap.org/soap/envelope/" xmlns:clr="http://schemas.microsoft.com/clr/" SOAP-ENV:encodingStyle="http://schemas.xmlsoap.org/soap/encoding/">
  <SOAP-ENV:Body>
    <a1:Reading id="ref-1" xmlns:a1="http://schemas.microsoft.com/clr/nsassem/twins.custom_serializable_lists_its_values/twins%2C%20Version%3D0.0.0.0%2C%20Culture%3Dneutral%2C%20PublicKeyToken%3Dnull">
      <n>4</n>
      <unit_x0020_of_x0020_measure id="ref-2">kWh</unit_x0020_of_x0020_measure>
      <earlier href="#ref-3" />
    </a1:Reading>
    <a1:Reading id="ref-3" xmlns:a1="http://schemas.microsoft.com/clr/nsassem/twins.custom_serializable_lists_its_values/twins%2C%20Version%3D0.0.0.0%2C%20Culture%3Dneutral%2C%20PublicKeyToken%3Dnull">
      <n>3</n>
      <unit_x0020_of_x0020_measure href="#ref-2" />
      <earlier xsi:null="1" />
    </a1:Reading>
  </SOAP-ENV:Body>
</SOAP-ENV:Envelope>