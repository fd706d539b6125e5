<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.counterpart</groupId>
  <artifactId>counterpart-parent</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <name>Counterpart</name>
  <description>Java serialization that reads and writes the same bytes as .NET's serializers.</description>

  <licenses>
    <license>
      <name>MIT</name>
      <url>https://opensource.org/license/mit</url>
    </license>
  </licenses>

  <modules>
    <module>bom</module>
    <module>annotations</module>
    <module>core</module>
    <module>src-test-fixtures</module>
    <module>json</module>
    <module>xml</module>
    <module>formatters</module>
    <module>generator</module>
    <module>generator-maven-plugin</module>
    <module>docs/examples</module>
    <module>benchmarks</module>
  </modules>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.reporting.outputEncoding>UTF-8</project.reporting.outputEncoding>
    <!-- Makes the jars reproducible. -->
    <project.build.outputTimestamp>2026-01-01T00:00:00Z</project.build.outputTimestamp>

    <!-- What an application with no BOM gets. -->
    <jackson.version>3.3.0</jackson.version>
    <jackson-annotations.version>2.23</jackson-annotations.version>
    <woodstox.version>7.3.0</woodstox.version>
    <!-- The oldest versions that an application may bring. The source is compiled against these. -->
    <oldest.jackson.version>3.0.0</oldest.jackson.version>
    <oldest.jackson-annotations.version>2.15.0</oldest.jackson-annotations.version>
    <oldest.woodstox.version>6.5.0</oldest.woodstox.version>
    <oldest.stax2.version>4.2.1</oldest.stax2.version>
    <oldest.folder>${project.build.directory}/oldest-libraries</oldest.folder>

    <jqwik.version>1.9.3</jqwik.version>
    <dapr.version>1.16.0</dapr.version>
    <spring.version>7.1.0</spring.version>
    <spring-boot.version>4.2.0</spring-boot.version>
    <!-- These two are the last releases that run on Java 17. -->
    <error-prone.version>2.42.0</error-prone.version>
    <google-java-format.version>1.28.0</google-java-format.version>

    <!-- Error Prone's flags for main and test code. A module that is not published sets the first to the second. -->
    <lint.main>-Xep:NullAway:ERROR</lint.main>
    <!-- Types under test have array components, and members that only reflection reaches. -->
    <lint.test>-Xep:NullAway:OFF -Xep:ArrayRecordComponent:OFF -Xep:EffectivelyPrivate:OFF -Xep:UnusedMethod:OFF -Xep:UnusedVariable:OFF</lint.test>

    <!-- Lets -Dtest=Name pass over the modules that lack that test. -->
    <surefire.failIfNoSpecifiedTests>false</surefire.failIfNoSpecifiedTests>
    <!-- The program of docs/examples that exec:java runs. -->
    <example>QuickStart</example>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.counterpart</groupId>
        <artifactId>counterpart-annotations</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.counterpart</groupId>
        <artifactId>counterpart-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.counterpart</groupId>
        <artifactId>counterpart-json</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.counterpart</groupId>
        <artifactId>counterpart-xml</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.counterpart</groupId>
        <artifactId>counterpart-formatters</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.counterpart</groupId>
        <artifactId>counterpart-test-fixtures</artifactId>
        <version>${project.version}</version>
      </dependency>

      <dependency>
        <groupId>com.fasterxml.jackson.core</groupId>
        <artifactId>jackson-annotations</artifactId>
        <version>${jackson-annotations.version}</version>
      </dependency>
      <dependency>
        <groupId>tools.jackson.core</groupId>
        <artifactId>jackson-core</artifactId>
        <version>${jackson.version}</version>
      </dependency>
      <dependency>
        <groupId>com.fasterxml.woodstox</groupId>
        <artifactId>woodstox-core</artifactId>
        <version>${woodstox.version}</version>
      </dependency>
      <dependency>
        <groupId>org.jspecify</groupId>
        <artifactId>jspecify</artifactId>
        <version>1.0.1</version>
      </dependency>

      <!-- JUnit 5, not 6: jqwik needs Platform 1.x. -->
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.14.5</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>net.jqwik</groupId>
        <artifactId>jqwik-api</artifactId>
        <version>${jqwik.version}</version>
      </dependency>
      <dependency>
        <groupId>net.jqwik</groupId>
        <artifactId>jqwik-engine</artifactId>
        <version>${jqwik.version}</version>
      </dependency>
      <dependency>
        <groupId>org.assertj</groupId>
        <artifactId>assertj-core</artifactId>
        <version>3.27.7</version>
      </dependency>
      <dependency>
        <groupId>tools.jackson.core</groupId>
        <artifactId>jackson-databind</artifactId>
        <version>${jackson.version}</version>
      </dependency>
      <dependency>
        <groupId>com.google.code.gson</groupId>
        <artifactId>gson</artifactId>
        <version>2.15.0</version>
      </dependency>
      <dependency>
        <groupId>com.google.guava</groupId>
        <artifactId>guava</artifactId>
        <version>33.8.0-jre</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>${maven.multiModuleProjectDirectory}</directory>
        <includes>
          <include>LICENSE</include>
        </includes>
        <targetPath>META-INF</targetPath>
      </resource>
    </resources>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.16.0</version>
          <configuration>
            <!-- Users need not compile with -parameters, so the tests must not. -->
            <parameters>false</parameters>
            <compilerArgs>
              <!-- A qualified export names modules that are compiled later. -->
              <arg>-Xlint:-module</arg>
              <!-- The JIT inlines dynamic concatenation for error messages into the recursive readers,
                   whose frames then grow so large that the default depth overflows a default stack. -->
              <arg>-XDstringConcat=inline</arg>
            </compilerArgs>
          </configuration>
          <executions>
            <execution>
              <id>default-testCompile</id>
              <configuration>
                <useModulePath>false</useModulePath>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.6</version>
          <configuration>
            <useModulePath>false</useModulePath>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.5.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-deploy-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-site-plugin</artifactId>
          <version>3.22.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-dependency-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>exec-maven-plugin</artifactId>
          <!-- The last release that runs on Maven 3.8. -->
          <version>3.6.4</version>
          <configuration>
            <mainClass>dev.counterpart.examples.${example}</mainClass>
            <!-- exec:java visits every module; docs/examples alone answers. -->
            <skip>true</skip>
          </configuration>
        </plugin>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <!-- Recent releases refuse this formatter's version on JDK 25. -->
          <version>3.1.0</version>
          <configuration>
            <java>
              <googleJavaFormat>
                <version>${google-java-format.version}</version>
                <reorderImports>true</reorderImports>
              </googleJavaFormat>
            </java>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <!-- Always on. -P-integrations leaves these out, and with them the download of Dapr's SDK, Spring, Hibernate and Kotlin. -->
    <profile>
      <id>integrations</id>
      <activation>
        <jdk>[17,)</jdk>
      </activation>
      <modules>
        <module>integrations/dapr</module>
        <module>integrations/spring</module>
        <module>model-tests</module>
      </modules>
    </profile>

    <!-- Puts the oldest supported libraries first on the module path of every published module,
         so that a call to a newer method does not compile. -->
    <profile>
      <id>compile-against-oldest</id>
      <activation>
        <file>
          <exists>${basedir}/src/main/java/module-info.java</exists>
        </file>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <id>copy-oldest</id>
                <phase>generate-sources</phase>
                <goals>
                  <goal>copy</goal>
                </goals>
                <configuration>
                  <artifactItems>
                    <artifactItem>
                      <groupId>tools.jackson.core</groupId>
                      <artifactId>jackson-core</artifactId>
                      <version>${oldest.jackson.version}</version>
                    </artifactItem>
                    <artifactItem>
                      <groupId>com.fasterxml.jackson.core</groupId>
                      <artifactId>jackson-annotations</artifactId>
                      <version>${oldest.jackson-annotations.version}</version>
                    </artifactItem>
                    <artifactItem>
                      <groupId>com.fasterxml.woodstox</groupId>
                      <artifactId>woodstox-core</artifactId>
                      <version>${oldest.woodstox.version}</version>
                    </artifactItem>
                    <artifactItem>
                      <groupId>org.codehaus.woodstox</groupId>
                      <artifactId>stax2-api</artifactId>
                      <version>${oldest.stax2.version}</version>
                    </artifactItem>
                  </artifactItems>
                  <outputDirectory>${oldest.folder}</outputDirectory>
                  <silent>true</silent>
                </configuration>
              </execution>
              <execution>
                <id>list-dependencies</id>
                <phase>generate-sources</phase>
                <goals>
                  <goal>build-classpath</goal>
                </goals>
                <configuration>
                  <includeScope>compile</includeScope>
                  <outputProperty>compile.dependencies</outputProperty>
                  <silent>true</silent>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>--module-path</arg>
                    <arg>${oldest.folder}${path.separator}${compile.dependencies}</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- Runs the tests on the oldest supported libraries: mvn -Poldest -pl json,formatters -am test -->
    <profile>
      <id>oldest</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <classpathDependencyExcludes>
                <exclude>tools.jackson.core:jackson-core</exclude>
                <exclude>com.fasterxml.jackson.core:jackson-annotations</exclude>
                <exclude>com.fasterxml.woodstox:woodstox-core</exclude>
                <exclude>org.codehaus.woodstox:stax2-api</exclude>
              </classpathDependencyExcludes>
              <additionalClasspathElements>
                <element>${oldest.folder}/jackson-core-${oldest.jackson.version}.jar</element>
                <element>${oldest.folder}/jackson-annotations-${oldest.jackson-annotations.version}.jar</element>
                <element>${oldest.folder}/woodstox-core-${oldest.woodstox.version}.jar</element>
                <element>${oldest.folder}/stax2-api-${oldest.stax2.version}.jar</element>
              </additionalClasspathElements>
              <!-- The tags of the tests that need what only the newest libraries have. -->
              <excludedGroups>newest-libraries</excludedGroups>
              <systemPropertyVariables>
                <counterpart.oldest>true</counterpart.oldest>
              </systemPropertyVariables>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- Builds and runs small applications that take their library versions as users' applications do. -->
    <profile>
      <id>consumers</id>
      <modules>
        <module>consumers</module>
      </modules>
    </profile>

    <!-- Spotless, Error Prone and NullAway. -Dquick turns them off.
         The last two see only what is recompiled, so follow a quick build with "mvn clean verify". -->
    <profile>
      <id>lint</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <compilerArgs combine.children="append">
                <arg>-Werror</arg>
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
              </compilerArgs>
              <annotationProcessorPaths>
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>${error-prone.version}</version>
                </path>
                <path>
                  <groupId>com.uber.nullaway</groupId>
                  <artifactId>nullaway</artifactId>
                  <version>0.14.4</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>-Xplugin:ErrorProne -XepOpt:NullAway:OnlyNullMarked=true ${lint.main}</arg>
                  </compilerArgs>
                </configuration>
              </execution>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>-Xplugin:ErrorProne ${lint.test}</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <executions>
              <execution>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- Adds the sources and Javadoc jars. A module that is not published turns them off. -->
    <profile>
      <id>release</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-source-plugin</artifactId>
            <version>3.4.0</version>
            <executions>
              <execution>
                <goals>
                  <goal>jar-no-fork</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <version>3.12.0</version>
            <configuration>
              <!-- "missing" would want a tag for every parameter and result. -->
              <doclint>all,-missing</doclint>
              <failOnWarnings>true</failOnWarnings>
              <notimestamp>true</notimestamp>
              <quiet>true</quiet>
              <detectOfflineLinks>false</detectOfflineLinks>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>jar</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- -Dfuzz=NAME runs that Jazzer target, in the module whose tests have dev.counterpart.fuzz.NAME. -->
    <profile>
      <id>fuzz</id>
      <activation>
        <file>
          <exists>${basedir}/src/test/java/dev/counterpart/fuzz/${fuzz}.java</exists>
        </file>
      </activation>
      <properties>
        <fuzz.seconds>600</fuzz.seconds>
      </properties>
      <dependencies>
        <dependency>
          <groupId>com.code-intelligence</groupId>
          <artifactId>jazzer</artifactId>
          <version>0.30.0</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>fuzz</id>
                <phase>test</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <skip>false</skip>
                  <executable>${java.home}/bin/java</executable>
                  <!-- The corpus, and any input that fails, stay here. -->
                  <workingDirectory>${project.build.directory}/fuzz/${fuzz}</workingDirectory>
                  <classpathScope>test</classpathScope>
                  <arguments>
                    <argument>-Xmx512m</argument>
                    <argument>-classpath</argument>
                    <classpath/>
                    <argument>com.code_intelligence.jazzer.Jazzer</argument>
                    <argument>--target_class=dev.counterpart.fuzz.${fuzz}</argument>
                    <argument>--instrumentation_includes=dev.counterpart.**</argument>
                    <argument>-use_value_profile=1</argument>
                    <argument>-max_total_time=${fuzz.seconds}</argument>
                    <argument>.</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
