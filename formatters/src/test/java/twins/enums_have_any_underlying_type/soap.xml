<SOAP-ENV:Envelope xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:xsd="http://www.w3.org/2001/XMLSchema" xmlns:SOAP-ENC="http://schemas.xmlsoap.org/soap/encoding/" xmlns:SOAP-ENV="http://schemas.xmlsoap.org/soap/envelope/" xmlns:clr="http://schemas.microsoft.com/clr/" SOAP-ENV:encodingStyle="http://schemas.xmlsoap.org/soap/encoding/">
  <SOAP-ENV:Body>
    <a1:Parcel id="ref-1" xmlns:a1="http://schemas.microsoft.com/clr/nsassem/twins.enums_have_any_underlying_type/twins%2C%20Version%3D0.0.0.0%2C%20Culture%3Dneutral%2C%20PublicKeyToken%3Dnull">
      <size>ExtraLarge</size>
      <sizes href="#ref-2" />
      <distance>Far</distance>
      <some>Read, Run</some>
      <none>0</none>
    </a1:Parcel>
    <SOAP-ENC:Array id="ref-2" xmlns:a1="http://schemas.microsoft.com/clr/nsassem/twins.enums_have_any_underlying_type/twins%2C%20Version%3D0.0.0.0%2C%20Culture%3Dneutral%2C%20PublicKeyToken%3Dnull" SOAP-ENC:arrayType="a1:Size[2]">
      <item>Small</item>
      <item>ExtraLarge</item>
    </SOAP-ENC:Array>
  </SOAP-ENV:Body>
</SOAP-ENV:Envelope>