<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.seqbayes</groupId>
    <artifactId>seqbayes-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>validation</artifactId>
  <name>seqbayes contract kit</name>
  <description>The contract kit for new families, the theorems as properties, and the tables of the papers.</description>

  <dependencies>
    <dependency>
      <groupId>org.seqbayes</groupId>
      <artifactId>bayes-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.seqbayes</groupId>
      <artifactId>censoring</artifactId>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>org.seqbayes</groupId>
      <artifactId>allocation</artifactId>
    </dependency>
    <dependency>
      <groupId>org.seqbayes</groupId>
      <artifactId>selection</artifactId>
    </dependency>
  </dependencies>
</project>
