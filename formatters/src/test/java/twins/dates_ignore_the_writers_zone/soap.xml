<SOAP-ENV:Envelope xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:xsd="http://www.w3.org/2001/XMLSchema" xmlns:SOAP-ENC="http://schemas.xmlsoap.org/soap/encoding/" xmlns:SOAP-ENV="http://schemas.xmlsoap.org/soap/envelope/" xmlns:clr="http://schemas.microsoft.com/clr/" SOAP-ENV:encodingStyle="http://schemas.xmlsoap.org/soap/encoding/">
  <SOAP-ENV:Body>
    <a1:Meeting id="ref-1" xmlns:a1="http://schemas.microsoft.com/clr/nsassem/twins.dates_ignore_the_writers_zone/twins%2C%20Version%3D0.0.0.0%2C%20Culture%3Dneutral%2C%20PublicKeyToken%3Dnull">
      <clock>2024-02-29T23:45:00.1234567+01:00</clock>
      <day>2024-02-29T00:00:00.0000000+01:00</day>
      <start>
        <DateTime xsi:type="xsd:dateTime">2024-03-01T03:15:00.0000000+01:00</DateTime>
        <OffsetMinutes>-210</OffsetMinutes>
      </start>
    </a1:Meeting>
  </SOAP-ENV:Body>
</SOAP-ENV:Envelope>