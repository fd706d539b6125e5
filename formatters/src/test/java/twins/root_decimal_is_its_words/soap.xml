<SOAP-ENV:Envelope xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:xsd="http://www.w3.org/2001/XMLSchema" xmlns:SOAP-ENC="http://schemas.xmlsoap.org/soap/encoding/" xmlns:SOAP-ENV="http://schemas.xmlsoap.org/soap/envelope/" xmlns:clr="http://schemas.microsoft.com/clr/" SOAP-ENV:encodingStyle="http://schemas.xmlsoap.org/soap/encoding/">
  <SOAP-ENV:Body>
    <xsd:decimal id="ref-1">
      <flags>-2147287040</flags>
      <hi>-1</hi>
      <lo>-1</lo>
      <mid>-1</mid>
    </xsd:decimal>
  </SOAP-ENV:Body>
</SOAP-ENV:Envelope>