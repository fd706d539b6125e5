<SOAP-ENV:Envelope xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:xsd="http://www.w3.org/2001/XMLSchema" xmlns:SOAP-ENC="http://schemas.xmlsoap.org/soap/encoding/" xmlns:SOAP-ENV="http://schemas.xmlsoap.org/soap/envelope/" xmlns:clr="http://schemas.microsoft.com/clr/" SOAP-ENV:encodingStyle="http://schemas.xmlsoap.org/soap/encoding/">
  <SOAP-ENV:Body>
    <a1:Pension id="ref-1" xmlns:a1="http://schemas.microsoft.com/clr/nsassem/twins.inherited_fields_name_their_class/twins%2C%20Version%3D0.0.0.0%2C%20Culture%3Dneutral%2C%20PublicKeyToken%3Dnull">
      <secret>5</secret>
      <last href="#ref-2" />
      <shared>2</shared>
      <open>3</open>
      <Savings_x002B_secret>4</Savings_x002B_secret>
      <Savings_x002B_shared>2</Savings_x002B_shared>
      <Account_x002B_secret>1</Account_x002B_secret>
      <Account_x002B_shared>2</Account_x002B_shared>
    </a1:Pension>
    <a1:Account_x002B_Entry id="ref-2" xmlns:a1="http://schemas.microsoft.com/clr/nsassem/twins.inherited_fields_name_their_class/twins%2C%20Version%3D0.0.0.0%2C%20Culture%3Dneutral%2C%20PublicKeyToken%3Dnull">
      <amount>6</amount>
    </a1:Account_x002B_Entry>
  </SOAP-ENV:Body>
</SOAP-ENV:Envelope>